Class {
	#name : 'DepotOrderPresenter',
	#superclass : 'SpPresenter',
	#instVars : [ 'orderList', 'note', 'shipButton' ],
	#package : 'Depot'
}

DepotOrderPresenter class >> title [
	^ 'Open orders'
]

DepotOrderPresenter >> initializePresenters [
	orderList := self newList. note := self newText. shipButton := self newButton label: 'Ship'
]

DepotOrderPresenter >> showOrders: orders [
	"Fill the list with the orders that still wait."
	orderList items: orders
]
