Class {
	#name : 'DepotUnit',
	#superclass : 'FFIEnumeration',
	#package : 'Depot'
}

DepotUnit class >> enumDecl [
	^ #(Gram 0 Ounce 1)
]
