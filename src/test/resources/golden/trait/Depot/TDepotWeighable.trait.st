Trait {
	#name : 'TDepotWeighable',
	#package : 'Depot'
}

TDepotWeighable >> weight [
	^ self explicitRequirement
]

TDepotWeighable >> isHeavy [
	^ self weight > 500
]

TDepotWeighable >> compareWeightWith: other [
	"Answer the difference in kilograms."
	^ self weight - other weight
]
