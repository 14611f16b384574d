Class {
	#name : 'DepotGate',
	#superclass : 'Object',
	#instVars : [ 'ledger' ],
	#package : 'Depot'
}

DepotGate >> initialize [
	ledger := DepotLedger new
]

DepotGate >> admit: aTruck [
	ledger addArrival: aTruck ticket
]

DepotGate >> report [
	^ ledger movements
]
