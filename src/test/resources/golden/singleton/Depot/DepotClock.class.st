Class {
	#name : 'DepotClock',
	#superclass : 'Object',
	#instVars : [ 'offset', 'mutex' ],
	#classInstVars : [ 'current' ],
	#package : 'Depot'
}

DepotClock class >> current [
	^ current ifNil: [ current := self new ]
]

DepotClock >> initialize [
	offset := 0. mutex := Mutex new
]

DepotClock >> advanceBy: seconds [
	mutex critical: [ offset := offset + seconds ]
]

DepotClock >> reset [
	offset := 0
]

DepotClock >> rewind [
	self deprecated: 'Use reset'. self reset
]
