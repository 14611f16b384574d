Class {
	#name : 'DepotOffice',
	#superclass : 'Object',
	#package : 'Depot'
}

DepotOffice >> invoiceFor: anOrder [
	^ DepotInvoice new customer: anOrder customer; total: anOrder total; yourself
]
