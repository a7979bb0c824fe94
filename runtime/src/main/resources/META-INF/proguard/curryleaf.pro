# Rules for shrinking an application that uses Curryleaf. R8 finds them here by itself.

# The caches reach some of their volatile fields by name, through VarHandles.
-keepclassmembers class dev.curryleaf.** {
  volatile <fields>;
}

# So does a generated class with the fields that hold its results.
-keepclassmembers @dev.curryleaf.support.Generated class * {
  private transient <fields>;
}

# A handle's methods take any arguments. ProGuard reports calls of them as unresolved, and does not
# rename the classes that such a call mentions.
-keepnames class dev.curryleaf.support.**, dev.curryleaf.internal.**
-dontwarn java.lang.invoke.VarHandle, java.lang.invoke.MethodHandle

# These annotations need not be there at run time.
-dontwarn org.jspecify.annotations.**, java.beans.Transient
