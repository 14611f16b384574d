Class {
	#name : 'DepotLedger',
	#superclass : 'Object',
	#instVars : [ 'arrivals', 'departures', 'listeners' ],
	#package : 'Depot'
}

DepotLedger >> initialize [
	arrivals := OrderedCollection new. departures := OrderedCollection new. listeners := Set new
]

DepotLedger >> addArrival: anArrival [
	arrivals add: anArrival. self tellListeners
]

DepotLedger >> addDeparture: aDeparture [
	departures add: aDeparture. self tellListeners
]

DepotLedger >> addListener: aListener [
	listeners add: aListener
]

DepotLedger >> tellListeners [
	listeners do: [ :each | each ledgerChanged ]
]

DepotLedger >> arrivalOfTruck: aTruck [
	^ arrivals detect: [ :each | each truck = aTruck ] ifNone: [ nil ]
]

DepotLedger >> movements [
	^ arrivals , departures
]
