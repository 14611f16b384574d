Class {
	#name : 'DepotFlatTariff',
	#superclass : 'DepotTariff',
	#instVars : [ 'rate' ],
	#package : 'Depot'
}

DepotFlatTariff >> rate [
	^ rate
]

DepotFlatTariff >> rate: anObject [
	rate := anObject
]

DepotFlatTariff >> rateFor: aCrate [
	^ rate
]
