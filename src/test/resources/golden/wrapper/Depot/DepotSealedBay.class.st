Class {
	#name : 'DepotSealedBay',
	#superclass : 'Object',
	#instVars : [ 'bay' ],
	#package : 'Depot'
}

DepotSealedBay class >> on: aDepotBay [
	^ self new setBay: aDepotBay
]

DepotSealedBay >> setBay: aDepotBay [
	bay := aDepotBay
]

DepotSealedBay >> capacity [
	^ bay capacity
]

DepotSealedBay >> crateCount [
	^ bay crateCount
]

DepotSealedBay >> freeSlots [
	^ bay freeSlots
]

DepotSealedBay >> addCrate: aCrate [
	self shouldNotImplement
]
