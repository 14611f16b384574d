Class {
	#name : 'DepotMap',
	#superclass : 'Object',
	#instVars : [ 'bays' ],
	#package : 'Depot'
}

DepotMap >> addBay: aNumber [
	"Mark the bay with that number."
	"(DepotMap new addBay: 4) bayCount >>> 1"
	bays := (bays ifNil: [ #() ]) copyWith: aNumber
]

DepotMap >> bayCount [
	^ bays size
]
