Class {
	#name : 'DepotDamageFinder',
	#superclass : 'Object',
	#instVars : [ 'findings' ],
	#package : 'Depot'
}

DepotDamageFinder >> initialize [
	findings := OrderedCollection new
]

DepotDamageFinder >> visitCrate: aCrate [
	aCrate isDented ifTrue: [ findings add: aCrate ]
]

DepotDamageFinder >> visitPallet: aPallet [
	aPallet crates do: [ :each | each accept: self ]
]

DepotDamageFinder >> visitBay: aBay [
	aBay pallets do: [ :each | each accept: self ]
]

DepotDamageFinder >> findings [
	^ findings
]
