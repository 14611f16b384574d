Class {
	#name : 'DepotLimits',
	#superclass : 'SharedPool',
	#classVars : [ 'MaxHeight', 'MaxWeight' ],
	#package : 'Depot'
}

DepotLimits class >> initialize [
	MaxWeight := 900. MaxHeight := 3
]
