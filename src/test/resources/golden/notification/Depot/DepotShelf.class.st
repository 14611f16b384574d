Class {
	#name : 'DepotShelf',
	#superclass : 'Object',
	#instVars : [ 'count' ],
	#package : 'Depot'
}

DepotShelf >> take: anArticle [
	count := count - 1. count < 3 ifTrue: [ DepotLowStock new article: anArticle; signal ]
]
