Class {
	#name : 'DepotWeightTariff',
	#superclass : 'DepotTariff',
	#package : 'Depot'
}

DepotWeightTariff >> rateFor: aCrate [
	^ aCrate weight / 100
]
