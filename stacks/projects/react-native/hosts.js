// In Node this stands for react-native, whose components are drawn by the phone.
export const [Pressable, Text, TextInput, View] = ['Pressable', 'Text', 'TextInput', 'View']
