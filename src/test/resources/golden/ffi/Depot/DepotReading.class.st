Class {
	#name : 'DepotReading',
	#superclass : 'FFIStructure',
	#package : 'Depot'
}

DepotReading class >> fieldsDesc [
	^ #(int bay; double weight;)
]
