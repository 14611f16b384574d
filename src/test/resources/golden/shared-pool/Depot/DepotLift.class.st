Class {
	#name : 'DepotLift',
	#superclass : 'Object',
	#pools : [ 'DepotLimits' ],
	#package : 'Depot'
}

DepotLift >> canLift: aCrate [
	^ aCrate weight <= MaxWeight
]
