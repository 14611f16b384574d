Class {
	#name : 'DepotLabelStream',
	#superclass : 'Stream',
	#instVars : [ 'printer', 'column' ],
	#package : 'Depot'
}

DepotLabelStream >> nextPut: aCharacter [
	printer nextPut: aCharacter. column := column + 1
]

DepotLabelStream >> initialize [
	column := 0
]

DepotLabelStream >> next [
	self shouldNotImplement
]

DepotLabelStream >> close [
	printer close
]
