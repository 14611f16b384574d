Class {
	#name : 'LendingLoan',
	#superclass : 'Object',
	#instVars : [
		'book',
		'borrower',
		'dueDate'
	],
	#category : 'Lending',
	#package : 'Lending'
}

{ #category : 'instance creation' }
LendingLoan class >> of: aLendingBook to: aBorrower [

	^ self new setBook: aLendingBook borrower: aBorrower
]

{ #category : 'accessing' }
LendingLoan >> book [

	^ book
]

{ #category : 'accessing' }
LendingLoan >> borrower [

	^ borrower
]

{ #category : 'actions' }
LendingLoan >> finish [

	book loan: nil
]

{ #category : 'testing' }
LendingLoan >> isOverdueOn: aDate [

	^ dueDate < aDate
]

{ #category : 'actions' }
LendingLoan >> renew [
	"Move the due date two weeks further out."

	dueDate := dueDate addDays: 14
]

{ #category : 'private' }
LendingLoan >> setBook: aLendingBook borrower: aBorrower [

	book := aLendingBook.
	borrower := aBorrower.
	dueDate := Date today addDays: 21.
	book loan: self
]
