Class {
	#name : 'DepotMapExamples',
	#superclass : 'Object',
	#package : 'Depot'
}

DepotMapExamples >> example01Empty [
	^ DepotMap new
]

DepotMapExamples >> example02OneBay [
	^ DepotMap new addBay: 1; yourself
]

DepotMapExamples >> example03TwoBays [
	^ DepotMap new addBay: 1; addBay: 2; yourself
]
