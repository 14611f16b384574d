Class {
	#name : 'DepotTariff',
	#superclass : 'Object',
	#instVars : [ 'currency' ],
	#package : 'Depot'
}

DepotTariff >> currency [
	^ currency
]

DepotTariff >> currency: anObject [
	currency := anObject
]

DepotTariff >> rateFor: aCrate [
	"Answer the price of one kilometre."
	^ self subclassResponsibility
]

DepotTariff >> priceOf: aCrate over: kilometres [
	^ (self rateFor: aCrate) * kilometres
]
