Class {
	#name : 'DepotScaleLibrary',
	#superclass : 'FFILibrary',
	#package : 'Depot'
}

DepotScaleLibrary >> tare [
	^ self ffiCall: #(int scale_tare())
]

DepotScaleLibrary >> weigh: aBay [
	^ self ffiCall: #(double scale_weigh(int aBay))
]

DepotScaleLibrary >> unix64LibraryName [
	^ 'libscale.so'
]
