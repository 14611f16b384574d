Class {
	#name : 'DepotClerk',
	#superclass : 'Object',
	#package : 'Depot'
}

DepotClerk >> accept: aCrate on: aScale [
	[ aScale check: aCrate ] on: DepotOverloaded do: [ :error | error excess ]
]
