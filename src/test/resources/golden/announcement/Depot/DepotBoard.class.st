Class {
	#name : 'DepotBoard',
	#superclass : 'Object',
	#package : 'Depot'
}

DepotBoard >> watch: anAnnouncer [
	anAnnouncer when: DepotCrateMoved send: #redraw to: self
]
