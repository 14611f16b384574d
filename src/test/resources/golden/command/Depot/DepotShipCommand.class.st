Class {
	#name : 'DepotShipCommand',
	#superclass : 'CmCommand',
	#package : 'Depot'
}

DepotShipCommand class >> defaultName [
	^ 'Ship now'
]

DepotShipCommand >> canBeExecuted [
	^ self context hasSelection
]

DepotShipCommand >> execute [
	self context shipSelection
]
