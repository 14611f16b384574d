Class {
	#name : 'LendingCatalog',
	#superclass : 'Object',
	#instVars : [
		'books'
	],
	#category : 'Lending',
	#package : 'Lending'
}

{ #category : 'adding' }
LendingCatalog >> addBook: aLendingBook [

	books add: aLendingBook
]

{ #category : 'querying' }
LendingCatalog >> availableBooks [

	^ books select: [ :each | each isAvailable ]
]

{ #category : 'querying' }
LendingCatalog >> bookWithTitle: aString [

	^ books detect: [ :each | each title = aString ] ifNone: [ nil ]
]

{ #category : 'querying' }
LendingCatalog >> booksByAuthor: aString [

	^ books select: [ :each | each author = aString ]
]

{ #category : 'initialization' }
LendingCatalog >> initialize [

	super initialize.
	books := OrderedCollection new
]

{ #category : 'removing' }
LendingCatalog >> removeBook: aLendingBook [

	books remove: aLendingBook ifAbsent: [ ]
]

{ #category : 'accessing' }
LendingCatalog >> size [

	^ books size
]
