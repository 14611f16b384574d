Package { #name : 'Lending' }
