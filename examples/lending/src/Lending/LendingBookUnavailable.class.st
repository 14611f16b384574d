"
I am signalled when a book is asked for that is unknown or already on loan.
"
Class {
	#name : 'LendingBookUnavailable',
	#superclass : 'Error',
	#category : 'Lending',
	#package : 'Lending'
}
