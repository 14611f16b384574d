Class {
	#name : 'DepotCrateMoved',
	#superclass : 'Announcement',
	#instVars : [ 'crate', 'target' ],
	#package : 'Depot'
}

DepotCrateMoved >> crate [
	^ crate
]

DepotCrateMoved >> crate: anObject [
	crate := anObject
]

DepotCrateMoved >> target [
	^ target
]

DepotCrateMoved >> target: anObject [
	target := anObject
]
