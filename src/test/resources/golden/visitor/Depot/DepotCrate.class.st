Class {
	#name : 'DepotCrate',
	#superclass : 'Object',
	#package : 'Depot'
}

DepotCrate >> accept: aVisitor [
	^ aVisitor visitCrate: self
]
