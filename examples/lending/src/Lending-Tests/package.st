Package { #name : 'Lending-Tests' }
