"
An invoice.
"
Class {
	#name : 'DepotInvoice',
	#superclass : 'Object',
	#instVars : [ 'customer', 'total', 'dueDate' ],
	#package : 'Depot'
}

DepotInvoice >> customer [
	^ customer
]

DepotInvoice >> customer: anObject [
	customer := anObject
]

DepotInvoice >> total [
	^ total
]

DepotInvoice >> total: anObject [
	total := anObject
]

DepotInvoice >> dueDate [
	^ dueDate
]

DepotInvoice >> dueDate: anObject [
	dueDate := anObject
]

DepotInvoice >> = other [
	^ customer = other customer and: [ total = other total ]
]
