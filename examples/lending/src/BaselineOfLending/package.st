Package { #name : 'BaselineOfLending' }
