"""Taking what the speakers played out of what the microphone heard."""
