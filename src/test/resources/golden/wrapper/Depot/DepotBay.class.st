Class {
	#name : 'DepotBay',
	#superclass : 'Object',
	#package : 'Depot'
}

DepotBay >> capacity [
	^ 8
]

DepotBay >> crateCount [
	^ 0
]

DepotBay >> freeSlots [
	^ 8
]
