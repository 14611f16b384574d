Class {
	#name : 'DepotRouteBuilder',
	#superclass : 'Object',
	#instVars : [ 'origin', 'stops' ],
	#package : 'Depot'
}

DepotRouteBuilder >> initialize [
	stops := OrderedCollection new
]

DepotRouteBuilder >> origin: aTown [
	origin := aTown
]

DepotRouteBuilder >> addStop: aTown [
	stops add: aTown
]

DepotRouteBuilder >> build [
	^ DepotRoute from: origin through: stops
]
