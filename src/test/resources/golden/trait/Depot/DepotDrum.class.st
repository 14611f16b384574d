Class {
	#name : 'DepotDrum',
	#superclass : 'Object',
	#instVars : [ 'litres' ],
	#traits : 'TDepotWeighable',
	#package : 'Depot'
}

DepotDrum >> weight [
	^ litres
]
