## Questions

question-codeword = Codeword
ask-codeword = the codeword
how-its-bits-from = Its bits, from the left
how-its-bits-or = Its bits, or “none”
question-decoded = Decoded
ask-decoded = the decoded message
ask-corrected = the corrected word

## Decoding

whole-codeword = That is the whole codeword. Give the message that it stands for.
word-arrives = The word `{ $word }` arrives.
find-sent = Find the codeword that was most likely sent.
give-unrepaired = Repair nothing, and give the message.
give-corrected = Correct it, and give the message.

## Received

without-the-message = Decode it without the message
edit-received = Edit the received word
output-codeword = codeword
output-received = received word
output-decoded = decoded message
unrepaired = Those are the data bits as they arrived, and are not to be trusted.
