Class {
	#name : 'DepotRouteBuilderTest',
	#superclass : 'TestCase',
	#instVars : [ 'builder' ],
	#package : 'Depot-Tests'
}

DepotRouteBuilderTest >> setUp [
	super setUp. builder := DepotRouteBuilder new. builder origin: 'Lille'
]

DepotRouteBuilderTest >> testBuild [
	| route | builder addStop: 'Gent'. route := builder build. self assert: route notNil
]
