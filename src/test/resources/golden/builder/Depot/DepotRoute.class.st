Class {
	#name : 'DepotRoute',
	#superclass : 'Object',
	#instVars : [ 'towns' ],
	#package : 'Depot'
}

DepotRoute class >> from: anOrigin through: stops [
	^ self new setTowns: { anOrigin } , stops
]

DepotRoute >> setTowns: aCollection [
	towns := aCollection
]
