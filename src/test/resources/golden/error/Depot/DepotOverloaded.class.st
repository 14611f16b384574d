Class {
	#name : 'DepotOverloaded',
	#superclass : 'Error',
	#instVars : [ 'weight', 'limit' ],
	#package : 'Depot'
}

DepotOverloaded >> weight [
	^ weight
]

DepotOverloaded >> weight: anObject [
	weight := anObject
]

DepotOverloaded >> limit [
	^ limit
]

DepotOverloaded >> limit: anObject [
	limit := anObject
]

DepotOverloaded >> excess [
	^ weight - limit
]
