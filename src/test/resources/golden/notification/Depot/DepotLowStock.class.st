Class {
	#name : 'DepotLowStock',
	#superclass : 'Notification',
	#instVars : [ 'article' ],
	#package : 'Depot'
}

DepotLowStock >> article [
	^ article
]

DepotLowStock >> article: anObject [
	article := anObject
]
