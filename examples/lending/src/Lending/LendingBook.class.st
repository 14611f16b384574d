Class {
	#name : 'LendingBook',
	#superclass : 'Object',
	#instVars : [
		'title',
		'author',
		'loan'
	],
	#category : 'Lending',
	#package : 'Lending'
}

{ #category : 'instance creation' }
LendingBook class >> title: aTitle author: anAuthor [

	^ self new
		  title: aTitle;
		  author: anAuthor;
		  yourself
]

{ #category : 'comparing' }
LendingBook >> = other [

	^ self class = other class and: [
		  title = other title and: [ author = other author ] ]
]

{ #category : 'accessing' }
LendingBook >> author [

	^ author
]

{ #category : 'accessing' }
LendingBook >> author: aString [

	author := aString
]

{ #category : 'comparing' }
LendingBook >> hash [

	^ title hash bitXor: author hash
]

{ #category : 'testing' }
LendingBook >> isAvailable [

	^ loan isNil
]

{ #category : 'accessing' }
LendingBook >> loan: aLendingLoan [

	loan := aLendingLoan
]

{ #category : 'accessing' }
LendingBook >> title [

	^ title
]

{ #category : 'accessing' }
LendingBook >> title: aString [

	title := aString
]
