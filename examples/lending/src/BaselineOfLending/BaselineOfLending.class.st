Class {
	#name : 'BaselineOfLending',
	#superclass : 'BaselineOf',
	#category : 'BaselineOfLending',
	#package : 'BaselineOfLending'
}

{ #category : 'baselines' }
BaselineOfLending >> baseline: spec [
	<baseline>
	spec for: #common do: [
		spec
			package: 'Lending';
			package: 'Lending-Tests' with: [ spec requires: #( 'Lending' ) ] ]
]
