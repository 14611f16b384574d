Class {
	#name : 'LendingCatalogTest',
	#superclass : 'TestCase',
	#category : 'Lending-Tests',
	#package : 'Lending-Tests'
}

{ #category : 'tests' }
LendingCatalogTest >> testBooksByAuthor [

	| catalog |
	catalog := LendingCatalog new.
	catalog addBook: (LendingBook title: 'Emma' author: 'Austen').
	self assert: (catalog booksByAuthor: 'Austen') size equals: 1
]
