Class {
	#name : 'DepotCrane',
	#superclass : 'Object',
	#instVars : [ 'announcer' ],
	#package : 'Depot'
}

DepotCrane >> move: aCrate to: aBay [
	announcer announce: (DepotCrateMoved new crate: aCrate; target: aBay; yourself)
]
