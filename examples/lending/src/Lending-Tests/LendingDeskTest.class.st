Class {
	#name : 'LendingDeskTest',
	#superclass : 'TestCase',
	#instVars : [
		'desk'
	],
	#category : 'Lending-Tests',
	#package : 'Lending-Tests'
}

{ #category : 'running' }
LendingDeskTest >> setUp [

	super setUp.
	desk := LendingDesk new.
	desk acquireBook: (LendingBook title: 'Emma' author: 'Austen')
]

{ #category : 'tests' }
LendingDeskTest >> testLend [

	| loan |
	loan := desk lend: 'Emma' to: 'member 7'.
	self assert: (desk loansOfBorrower: 'member 7') asArray equals: { loan }
]

{ #category : 'tests' }
LendingDeskTest >> testLendTwiceFails [

	desk lend: 'Emma' to: 'member 7'.
	self should: [ desk lend: 'Emma' to: 'member 8' ] raise: LendingBookUnavailable
]

{ #category : 'tests' }
LendingDeskTest >> testTakeBack [

	desk takeBack: (desk lend: 'Emma' to: 'member 7').
	self assert: desk catalog availableBooks size equals: 1
]
