"""The Sing screen: free singing over the note grid."""
