Class {
	#name : 'DepotBareWeightRule',
	#superclass : 'ReAbstractRule',
	#package : 'Depot'
}

DepotBareWeightRule class >> ruleName [
	^ 'Weight without a unit'
]

DepotBareWeightRule >> basicCheck: aMethod [
	^ aMethod sendsSelector: #rawWeight
]
