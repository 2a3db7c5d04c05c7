[verb = 'fließen', type = question, subject = 'Strom'].
