Class {
	#name : 'LendingDesk',
	#superclass : 'Object',
	#instVars : [
		'catalog',
		'loans'
	],
	#category : 'Lending',
	#package : 'Lending'
}

{ #category : 'actions' }
LendingDesk >> acquireBook: aLendingBook [

	catalog addBook: aLendingBook
]

{ #category : 'accessing' }
LendingDesk >> catalog [

	^ catalog
]

{ #category : 'initialization' }
LendingDesk >> initialize [

	super initialize.
	catalog := LendingCatalog new.
	loans := OrderedCollection new
]

{ #category : 'actions' }
LendingDesk >> lend: aTitle to: aBorrower [
	"Lend the book with that title for three weeks, and answer the loan."

	| book |
	book := catalog bookWithTitle: aTitle.
	(book isNil or: [ book isAvailable not ]) ifTrue: [
		LendingBookUnavailable signal: aTitle ].
	^ loans add: (LendingLoan of: book to: aBorrower)
]

{ #category : 'querying' }
LendingDesk >> loansOfBorrower: aBorrower [

	^ loans select: [ :each | each borrower = aBorrower ]
]

{ #category : 'actions' }
LendingDesk >> takeBack: aLendingLoan [

	loans remove: aLendingLoan.
	aLendingLoan finish
]
