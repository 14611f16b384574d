Class {
	#name : 'DepotScale',
	#superclass : 'Object',
	#instVars : [ 'limit' ],
	#package : 'Depot'
}

DepotScale >> check: aCrate [
	aCrate weight > limit ifTrue: [ DepotOverloaded new weight: aCrate weight; limit: limit; signal ]
]
