Class {
	#name : 'DepotLabelGrammar',
	#superclass : 'PPCompositeParser',
	#instVars : [ 'bay', 'weight' ],
	#package : 'Depot'
}

DepotLabelGrammar >> start [
	^ (bay , $/ asParser , weight) end
]

DepotLabelGrammar >> bay [
	^ #letter asParser plus flatten
]

DepotLabelGrammar >> weight [
	^ #digit asParser plus flatten
]
